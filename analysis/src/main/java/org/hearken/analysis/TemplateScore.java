package org.hearken.analysis;

/**
 * How well one sweep matches the usual response.
 *
 * @param z about standard normal where there is no response
 * @param zPerUv what each microvolt of response (N1 to P2, or an infant's P1) adds to the mean of z
 */
public record TemplateScore(double z, double zPerUv) {}
