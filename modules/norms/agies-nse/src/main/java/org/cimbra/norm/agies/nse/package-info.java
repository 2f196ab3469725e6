/** AGIES NSE 2018. Of its texts only NSE 7.5 was read; each clause of NSE 2 and NSE 3 carries a lower standing. */
package org.cimbra.norm.agies.nse;
