/** Validated integration of ordinary differential equations, with derivatives. */
@Trusted
package org.pincer.engine.flow;

import org.pincer.engine.Trusted;
