/**
 * Finds and records the steps of a proof. Each is carried out by the checker's own code, and the
 * finished file is checked again, so a bug here can only cost a certificate.
 */
package org.pincer.prover.steps;
