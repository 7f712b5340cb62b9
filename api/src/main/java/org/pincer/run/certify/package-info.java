/** Writes and checks the certificates of models. */
package org.pincer.run.certify;
