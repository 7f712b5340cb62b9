/**
 * Checks certificates. It has no search and no heuristics, and of the JDK's arithmetic it trusts
 * only the operations of IEEE 754 and long integers. docs/certificate-format.md is its
 * specification. This is a good order in which to read it:
 *
 * <ol>
 *   <li>Numbers: {@code Rounding}, {@code Interval}, {@code Rational}, {@code Series}.
 *   <li>Functions: {@code Operation}, with {@code Arithmetic}, {@code Increasing}, {@code Periodic}
 *       and {@code Comparison}.
 *   <li>The problem: {@code Node}, {@code Statement}.
 *   <li>The rules: {@code Box}, {@code Evaluation}, {@code Cut}, {@code Combination}, {@code
 *       Polynomial}, {@code Identity}, {@code Slopes}, {@code Krawczyk}, {@code Limits}.
 *   <li>The file: {@code Tokens}, {@code Claims}, {@code Tree}, {@code Checker}.
 *   <li>What is printed: {@code Wording}, {@code Main}.
 * </ol>
 */
package org.pincer.checker;
