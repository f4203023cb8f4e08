package org.polypencil.pencils;

/** How the eigenvalues of a pencil were found, before they were checked and refined on the problem itself. */
public enum EigenvalueMethod {
    /** By the QR iteration, after inverting one matrix of the pencil. It is the quicker. */
    QR,
    /** By the QZ iteration, which inverts nothing. */
    QZ
}
