package org.cimbra.base;

final class Texts {
    static final Messages TEXT = Messages.beside(Texts.class);

    private Texts() {}
}
