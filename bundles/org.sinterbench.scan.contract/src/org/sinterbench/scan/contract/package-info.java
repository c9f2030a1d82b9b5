/** A JUnit 5 test of what Sinterbench expects from every scan strategy. */
package org.sinterbench.scan.contract;
