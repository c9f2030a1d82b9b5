<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.tests.ring" name="Ring" icon="icons/part.png"
        class="org.sinterbench.ui.document.RingEditor"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.tests.perspective" name="Ring" icon="icons/part.png"
        class="org.sinterbench.ui.internal.Perspectives"/>
  </extension>
  <extension point="org.sinterbench.ui.documents">
    <fileType extensions="ring, hoop" editor="org.sinterbench.ui.tests.ring"
        perspective="org.sinterbench.ui.tests.perspective"/>
    <sample file="sample.ring" title="A ring" description="Round, with a hole."/>
  </extension>
</fragment>
