package org.cimbra.records;

import java.util.List;
import java.util.function.Function;
import org.cimbra.motion.read.Channel;
import org.cimbra.motion.read.RecordFormat;
import org.cimbra.motion.read.RecordText;
import org.openide.util.lookup.ServiceProvider;

/** A format that is known by a mark in its header. */
public abstract class NetworkFormat implements RecordFormat {
    private final String name;
    private final String mark;
    private final Function<RecordText, List<Channel>> reader;

    NetworkFormat(String name, String mark, Function<RecordText, List<Channel>> reader) {
        this.name = name;
        this.mark = mark;
        this.reader = reader;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean recognizes(RecordText text) {
        return text.find(mark).isPresent();
    }

    @Override
    public List<Channel> read(RecordText text) {
        return reader.apply(text);
    }

    @ServiceProvider(service = RecordFormat.class, position = 100)
    public static final class Cosmos extends NetworkFormat {
        public Cosmos() {
            super("COSMOS", "\\(Format v\\d+\\.\\d+ with|Integer-header values follow", NorthAmericanFormats::cosmos);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 200)
    public static final class UsgsSmc extends NetworkFormat {
        public UsgsSmc() {
            super("USGS SMC", NorthAmericanFormats.SMC_KIND, NorthAmericanFormats::smc);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 300)
    public static final class CsmipCorrected extends NetworkFormat {
        public CsmipCorrected() {
            super("CSMIP V2", "^\\s*CORRECTED ACCELEROGRAM|POINTS OF ACCEL DATA", NorthAmericanFormats::csmipCorrected);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 400)
    public static final class CsmipUncorrected extends NetworkFormat {
        public CsmipUncorrected() {
            super("CSMIP V1", "^\\s*UNCORRECTED ACCELEROGRAM DATA", NorthAmericanFormats::csmipUncorrected);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 500)
    public static final class Peer extends NetworkFormat {
        public Peer() {
            super("PEER", "^\\s*PEER .*STRONG MOTION|" + NorthAmericanFormats.PEER_COUNT, NorthAmericanFormats::peer);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 600)
    public static final class Asa extends NetworkFormat {
        public Asa() {
            super("ASA 2.0", "ARCHIVO EST.{1,2}NDAR DE ACELERACI|^\\s*INTERVALO DE MUESTREO.*C1", LabelledFormats::asa);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 700)
    public static final class Cismid extends NetworkFormat {
        public Cismid() {
            super("CISMID", "INFORMATION ABOUT THE RECORD", LabelledFormats::cismid);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 800)
    public static final class Renac extends NetworkFormat {
        public Renac() {
            super("RENAC", "\\(RENAC\\)", LabelledFormats::renac);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 900)
    public static final class Esm extends NetworkFormat {
        public Esm() {
            super("ESM", "^SAMPLING_INTERVAL_S:|^EVENT_NAME:", LabelledFormats::esm);
        }
    }

    @ServiceProvider(service = RecordFormat.class, position = 1000)
    public static final class KNet extends NetworkFormat {
        public KNet() {
            super("K-NET", "^Scale Factor\\s|^Origin Time\\s", LabelledFormats::knet);
        }
    }
}
