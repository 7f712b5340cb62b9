package org.pincer;

/**
 * A certificate that could not be finished, or that does not hold. The message gives the reason, or
 * the line and column of the first bad step.
 */
public final class CertificateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CertificateException(String message) {
    super(message);
  }
}
