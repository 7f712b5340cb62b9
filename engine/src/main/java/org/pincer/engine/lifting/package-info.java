/**
 * The lifted relaxation of an optimisation: a linear programme with a column for each nonlinear
 * term, the cuts that tie those columns to their operands, and safe bounds from its multipliers.
 */
@Trusted
package org.pincer.engine.lifting;

import org.pincer.engine.Trusted;
