/** Times Cimbra beside a peer. {@code application/benchmark} runs it; it is no part of the tests. */
package org.cimbra.benchmark;
