/**
 * Flattens a problem into the statement of a certificate. This is the one trusted package of its
 * module: whoever does not read the printed statement relies on it to be that of the model. Stored
 * certificates are compared with its result, so that result must not change.
 */
package org.pincer.prover.statement;
