package org.cimbra.wind;

/** The exposure categories of ASCE 7-16 table 26.11-1, in metres, each with its own formulas for the flexible gust factor. */
enum Exposure {
    B(
            7,
            365.76,
            "max(0.6 * h, 9.14)",
            "0.3 * (10 / zm)^(1 / 6)",
            "97.54 * (zm / 10)^(1 / 3.0)",
            "n1 * Lz / (0.45 * (zm / 10)^(1 / 4.0) * V / 3.6)"),
    C(
            9.5,
            274.32,
            "max(0.6 * h, 4.57)",
            "0.2 * (10 / zm)^(1 / 6)",
            "152.4 * (zm / 10)^(1 / 5.0)",
            "n1 * Lz / (0.65 * (zm / 10)^(1 / 6.5) * V / 3.6)"),
    D(
            11.5,
            213.36,
            "max(0.6 * h, 2.13)",
            "0.15 * (10 / zm)^(1 / 6)",
            "198.12 * (zm / 10)^(1 / 8.0)",
            "n1 * Lz / (0.8 * (zm / 10)^(1 / 9.0) * V / 3.6)");

    final double alpha;
    final double gradientHeight;
    final String equivalentHeight;
    final String turbulenceIntensity;
    final String integralLengthScale;
    final String reducedFrequency;

    Exposure(
            double alpha,
            double gradientHeight,
            String equivalentHeight,
            String turbulenceIntensity,
            String integralLengthScale,
            String reducedFrequency) {
        this.alpha = alpha;
        this.gradientHeight = gradientHeight;
        this.equivalentHeight = equivalentHeight;
        this.turbulenceIntensity = turbulenceIntensity;
        this.integralLengthScale = integralLengthScale;
        this.reducedFrequency = reducedFrequency;
    }
}
