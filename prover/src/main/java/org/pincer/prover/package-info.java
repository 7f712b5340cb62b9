/** Writes the certificate of a search that has ended. */
package org.pincer.prover;
