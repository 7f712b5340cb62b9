/** Values and derivatives of a graph at a point, in plain floating point. */
@Advisory
package org.pincer.engine.floating;

import org.pincer.engine.Advisory;
