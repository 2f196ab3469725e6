package org.cimbra.norm.method;

import static org.cimbra.norm.method.Texts.TEXT;

import org.cimbra.base.Messages;

/** The labels of the values that this package defines, which a norm may use or replace. */
public final class MethodWording {
    private MethodWording() {}

    public static Messages messages() {
        return TEXT;
    }
}
