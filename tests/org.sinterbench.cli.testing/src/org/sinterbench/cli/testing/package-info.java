/** Runs commands inside a test. */
package org.sinterbench.cli.testing;
