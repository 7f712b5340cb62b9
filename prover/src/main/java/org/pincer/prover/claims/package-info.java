/** Finds the witnesses of claims, and keeps the boxes that a proof may end in. It only advises. */
package org.pincer.prover.claims;
