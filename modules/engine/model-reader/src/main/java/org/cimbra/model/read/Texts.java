package org.cimbra.model.read;

import org.cimbra.base.Messages;

final class Texts {
    static final Messages TEXT = Messages.beside(Texts.class);

    private Texts() {}
}
