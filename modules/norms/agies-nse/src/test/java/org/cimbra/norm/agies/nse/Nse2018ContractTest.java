package org.cimbra.norm.agies.nse;

import org.cimbra.norm.SeismicNorm;
import org.cimbra.norm.testkit.NormContract;

class Nse2018ContractTest extends NormContract {
    @Override
    protected SeismicNorm norm() {
        return new Nse2018();
    }

    @Override
    protected String validParameters() {
        return Nse.parameters();
    }
}
