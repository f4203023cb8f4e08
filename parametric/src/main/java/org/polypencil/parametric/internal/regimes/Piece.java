package org.polypencil.parametric.internal.regimes;

import org.polypencil.parametric.internal.algebra.ParameterCell;

/** A cell that is not empty, and an answer that is right on all of it. */
public record Piece<A>(ParameterCell cell, A answer) {}
