/**
 * Counts the roots of a polynomial system. Once as many complex roots are proved as Bezout's bound
 * allows, there are no others, however they were found.
 */
@Trusted
package org.pincer.engine.counting;

import org.pincer.engine.Trusted;
