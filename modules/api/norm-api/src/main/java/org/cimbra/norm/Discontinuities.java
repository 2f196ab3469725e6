package org.cimbra.norm;

import java.util.List;

/**
 * The ids of the vertical elements that stop on a floor.
 *
 * @param inPlane those whose plane goes on resisting below, at another place
 * @param outOfPlane those with nothing below in their plane
 */
public record Discontinuities(List<String> inPlane, List<String> outOfPlane) {}
