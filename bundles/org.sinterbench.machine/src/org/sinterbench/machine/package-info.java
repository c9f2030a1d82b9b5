/**
 * Runs a bench. A {@link org.sinterbench.machine.Bench} joins a profile to a back end, a
 * {@link org.sinterbench.machine.CheckedJob} has passed the pre-flight check for it, a
 * {@link org.sinterbench.machine.Journal} records the build, and a {@link org.sinterbench.machine.Machine} runs it.
 */
package org.sinterbench.machine;
