package org.cimbra.report.sections;

import static org.cimbra.report.sections.Texts.TEXT;

import java.util.List;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Display;
import org.cimbra.norm.Topic;
import org.cimbra.output.report.Block;
import org.cimbra.output.report.NamedSection;
import org.cimbra.output.report.ReportSection;
import org.openide.util.lookup.ServiceProvider;

/** One stage of the norm's calculation. Those that need nothing but the norm's sheets are here. */
public abstract class TopicSection extends NamedSection {
    private final Topic topic;

    TopicSection(Topic topic) {
        super(TEXT, topic.key());
        this.topic = topic;
    }

    @Override
    public List<Block> blocks(Analysis analysis, Display display) {
        return analysis.assessment()
                .map(assessment -> new NormSheets(assessment, topic).blocks(title()))
                .orElse(List.of());
    }

    /** The lateral system of each direction and its factors. */
    @ServiceProvider(service = ReportSection.class, position = 900)
    public static final class LateralSystem extends TopicSection {
        public LateralSystem() {
            super(Topic.SYSTEM);
        }
    }

    /** The irregularities in plan and in height. */
    @ServiceProvider(service = ReportSection.class, position = 1000)
    public static final class Regularity extends TopicSection {
        public Regularity() {
            super(Topic.REGULARITY);
        }
    }

    /** Why the method is allowed. */
    @ServiceProvider(service = ReportSection.class, position = 1100)
    public static final class Method extends TopicSection {
        public Method() {
            super(Topic.METHOD);
        }
    }

    /** The equivalent static forces. */
    @ServiceProvider(service = ReportSection.class, position = 1300)
    public static final class StaticForces extends TopicSection {
        public StaticForces() {
            super(Topic.STATIC_FORCES);
        }
    }

    /** The modal forces, their scaling, and the design shears. */
    @ServiceProvider(service = ReportSection.class, position = 1400)
    public static final class ModalForces extends TopicSection {
        public ModalForces() {
            super(Topic.MODAL_FORCES);
        }
    }

    /** The stability coefficients. */
    @ServiceProvider(service = ReportSection.class, position = 1600)
    public static final class Stability extends TopicSection {
        public Stability() {
            super(Topic.STABILITY);
        }
    }
}
