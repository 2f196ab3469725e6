package org.cimbra.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cimbra.model.Vector3;
import org.junit.jupiter.api.Test;

class BoltGroupTest {
    private static final List<Vector3> FOUR =
            List.of(new Vector3(-1, -0.5, 0), new Vector3(1, -0.5, 0), new Vector3(1, 0.5, 0), new Vector3(-1, 0.5, 0));

    @Test
    void aCoupleOfBoltRowsTakesTheOverturning() {
        BoltGroup.Share first =
                new BoltGroup(FOUR).shares(new Vector3(0, 0, 0.8)).orElseThrow().get(0);
        assertThat(first.tension().x()).isCloseTo(0.8 / 2 / 2, within(1e-12));
        assertThat(first.tension().y()).isCloseTo(0.8 / 1 / 2, within(1e-12));
        assertThat(first.worstShear()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void anyPatternIsInEquilibrium() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            List<Vector3> points = Stream.generate(() -> new Vector3(random.nextGaussian(), random.nextGaussian(), 0))
                    .limit(3 + random.nextInt(6))
                    .toList();
            Vector3 centroid =
                    points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
            List<Vector3> bolts =
                    points.stream().map(point -> point.minus(centroid)).toList();
            Vector3 at = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextDouble());
            Vector3 force = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            List<BoltGroup.Share> shares = new BoltGroup(bolts).shares(at).orElseThrow();
            Vector3 sum = Vector3.ZERO;
            Vector3 moment = Vector3.ZERO;
            for (int i = 0; i < bolts.size(); i++) {
                BoltGroup.Share share = shares.get(i);
                Vector3 taken = share.shearOfX()
                        .times(force.x())
                        .plus(share.shearOfY().times(force.y()))
                        .plus(Vector3.UP.times(share.tension().dot(force)));
                sum = sum.plus(taken);
                moment = moment.plus(bolts.get(i).cross(taken));
            }
            assertThat(sum.minus(force).length()).isLessThan(1e-7);
            assertThat(moment.minus(at.cross(force)).length()).isLessThan(1e-7);
        }
    }

    @Test
    void boltsInOneLineCannotHoldATallComponent() {
        assertThat(new BoltGroup(List.of(new Vector3(-1, 0, 0), new Vector3(1, 0, 0))).shares(new Vector3(0, 0, 1)))
                .isEmpty();
    }
}
