/**
 * What the lowest vertex of a lifted relaxation suggests: which cuts to add, and where to split.
 */
@Advisory
package org.pincer.engine.cutting;

import org.pincer.engine.Advisory;
