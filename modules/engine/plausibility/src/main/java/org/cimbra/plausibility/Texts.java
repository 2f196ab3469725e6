package org.cimbra.plausibility;

import org.cimbra.base.Messages;

final class Texts {
    static final Messages TEXT = Messages.beside(Texts.class);

    private Texts() {}
}
