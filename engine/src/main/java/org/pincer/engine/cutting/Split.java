package org.pincer.engine.cutting;

/** A box with some floor was split along a variable, at a cut. */
public record Split(int variable, double cut, double floor) {}
