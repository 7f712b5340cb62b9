/** Finds the complex roots of a polynomial system by following paths, in plain floating point. */
@Advisory
package org.pincer.engine.homotopy;

import org.pincer.engine.Advisory;
