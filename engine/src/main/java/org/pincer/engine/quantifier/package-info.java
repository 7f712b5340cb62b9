/** Quantified conditions: their bodies, what has been proved of them, and their instances. */
@Trusted
package org.pincer.engine.quantifier;

import org.pincer.engine.Trusted;
