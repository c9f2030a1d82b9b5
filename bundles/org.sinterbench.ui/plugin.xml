<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="documents" name="Documents" schema="schema/documents.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.sinterbench.ui.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.sinterbench.ui.application" name="Sinterbench">
      <property name="appName" value="Sinterbench"/>
      <property name="cssTheme" value="org.sinterbench.ui.theme.light"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages" value="icons/sinterbench.png,icons/sinterbench-48.png,icons/sinterbench-128.png"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.sinterbench.ui.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.sinterbench.ui.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sinterbench.ui.perspective" name="Sinterbench" icon="icons/sinterbench.png"
        class="org.sinterbench.ui.internal.Perspectives"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.sinterbench.ui.parameters" name="Parameters" icon="icons/parameters.png"
        class="org.sinterbench.ui.internal.ParametersView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="icons/time.png"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.eclipse.ui.views.ProgressView" relative="org.sinterbench.ui.parameters" relationship="bottom" ratio="0.75" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.sinterbench.ui.welcome" name="Welcome" icon="icons/sinterbench.png"
        class="org.sinterbench.ui.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.sinterbench.ui.file" class="org.sinterbench.ui.internal.FileInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.sinterbench.ui.open" name="Open"/>
    <command id="org.sinterbench.ui.save" name="Save"/>
    <command id="org.sinterbench.ui.saveAs" name="Save As"/>
    <command id="org.sinterbench.ui.export" name="Export"/>
    <command id="org.sinterbench.ui.savePicture" name="Save Picture"/>
    <command id="org.sinterbench.ui.close" name="Close"/>
    <command id="org.sinterbench.ui.exit" name="Exit"/>
    <command id="org.sinterbench.ui.undo" name="Undo"/>
    <command id="org.sinterbench.ui.redo" name="Redo"/>
    <command id="org.sinterbench.ui.fit" name="Fit"/>
    <command id="org.sinterbench.ui.wireframe" name="Wireframe">
      <state id="org.eclipse.ui.commands.toggleState">
        <class class="org.eclipse.ui.handlers.RegistryToggleState"><parameter name="persisted" value="false"/></class>
      </state>
    </command>
    <command id="org.sinterbench.ui.resetLayout" name="Reset Layout"/>
    <command id="org.sinterbench.ui.preferences" name="Preferences"/>
    <command id="org.sinterbench.ui.welcome" name="Welcome"/>
    <command id="org.sinterbench.ui.search" name="Find Command"/>
    <command id="org.sinterbench.ui.keys" name="Keys"/>
    <command id="org.sinterbench.ui.about" name="About Sinterbench"/>
    <command id="org.sinterbench.ui.view.isometric" name="Isometric View"/>
    <command id="org.sinterbench.ui.view.top" name="Top View"/>
    <command id="org.sinterbench.ui.view.front" name="Front View"/>
    <command id="org.sinterbench.ui.view.right" name="Right View"/>
    <command id="org.sinterbench.ui.view.back" name="Back View"/>
    <command id="org.sinterbench.ui.view.left" name="Left View"/>
    <command id="org.sinterbench.ui.view.bottom" name="Bottom View"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sinterbench.ui.open" icon="icons/open.png"/>
    <image commandId="org.sinterbench.ui.save" icon="icons/save.png"/>
    <image commandId="org.sinterbench.ui.export" icon="icons/export.png"/>
    <image commandId="org.sinterbench.ui.savePicture" icon="icons/picture.png"/>
    <image commandId="org.sinterbench.ui.undo" icon="icons/undo.png"/>
    <image commandId="org.sinterbench.ui.redo" icon="icons/redo.png"/>
    <image commandId="org.sinterbench.ui.fit" icon="icons/fit.png"/>
    <image commandId="org.sinterbench.ui.wireframe" icon="icons/wireframe.png"/>
    <image commandId="org.sinterbench.ui.preferences" icon="icons/parameters.png"/>
    <image commandId="org.sinterbench.ui.welcome" icon="icons/home.png"/>
    <image commandId="org.sinterbench.ui.search" icon="icons/search.png"/>
    <image commandId="org.sinterbench.ui.about" icon="icons/info.png"/>
    <image commandId="org.sinterbench.ui.view.isometric" icon="icons/view-isometric.png"/>
    <image commandId="org.sinterbench.ui.view.top" icon="icons/view-top.png"/>
    <image commandId="org.sinterbench.ui.view.front" icon="icons/view-front.png"/>
    <image commandId="org.sinterbench.ui.view.right" icon="icons/view-right.png"/>
    <image commandId="org.sinterbench.ui.view.back" icon="icons/view-back.png"/>
    <image commandId="org.sinterbench.ui.view.left" icon="icons/view-left.png"/>
    <image commandId="org.sinterbench.ui.view.bottom" icon="icons/view-bottom.png"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent, which leaves the IDE's keys out. -->
    <scheme id="org.sinterbench.ui.scheme" name="Sinterbench"/>
    <key commandId="org.sinterbench.ui.open" sequence="M1+O" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.save" sequence="M1+S" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.saveAs" sequence="M1+M2+S" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.export" sequence="M1+E" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.close" sequence="M1+W" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.exit" sequence="M1+Q" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.undo" sequence="M1+Z" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.redo" sequence="M1+Y" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.fit" sequence="M1+0" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.preferences" sequence="M1+," schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.search" sequence="M1+3" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.keys" sequence="F1" schemeId="org.sinterbench.ui.scheme"/>
    <key commandId="org.sinterbench.ui.redo" sequence="M1+M2+Z" schemeId="org.sinterbench.ui.scheme"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <separator name="new" visible="true"/>
        <separator name="open" visible="true"/>
        <command commandId="org.sinterbench.ui.open" label="Open..." mnemonic="O"/>
        <menu id="org.sinterbench.ui.menu.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.sinterbench.ui.recent" class="org.sinterbench.ui.internal.Menus:recent"/>
        </menu>
        <menu id="org.sinterbench.ui.menu.samples" label="Open Sample" mnemonic="m">
          <dynamic id="org.sinterbench.ui.samples" class="org.sinterbench.ui.internal.Menus:samples"/>
        </menu>
        <separator name="import" visible="true"/>
        <separator name="save" visible="true"/>
        <command commandId="org.sinterbench.ui.save" label="Save" mnemonic="S"/>
        <command commandId="org.sinterbench.ui.saveAs" label="Save As..." mnemonic="A"/>
        <menu id="org.sinterbench.ui.menu.exports" label="Export" mnemonic="E">
          <dynamic id="org.sinterbench.ui.exports" class="org.sinterbench.ui.internal.Menus:exports"/>
        </menu>
        <command commandId="org.sinterbench.ui.savePicture" label="Save Picture..." mnemonic="P"/>
        <separator name="additions" visible="true"/>
        <separator name="close" visible="true"/>
        <command commandId="org.sinterbench.ui.close" label="Close" mnemonic="C"/>
        <command commandId="org.sinterbench.ui.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.sinterbench.ui.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.sinterbench.ui.redo" label="Redo" mnemonic="R"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.sinterbench.ui.fit" label="Fit" mnemonic="F"/>
        <separator name="views" visible="true"/>
        <command commandId="org.sinterbench.ui.view.isometric" label="Isometric"/>
        <command commandId="org.sinterbench.ui.view.top" label="Top"/>
        <command commandId="org.sinterbench.ui.view.front" label="Front"/>
        <command commandId="org.sinterbench.ui.view.right" label="Right"/>
        <command commandId="org.sinterbench.ui.view.back" label="Back"/>
        <command commandId="org.sinterbench.ui.view.left" label="Left"/>
        <command commandId="org.sinterbench.ui.view.bottom" label="Bottom"/>
        <separator name="style" visible="true"/>
        <command commandId="org.sinterbench.ui.wireframe" style="toggle" label="Wireframe" mnemonic="W"/>
        <separator name="additions" visible="true"/>
      </menu>
      <separator name="additions"/>
      <menu id="window" label="Window" mnemonic="W">
        <menu id="org.sinterbench.ui.menu.perspectives" label="Perspective" mnemonic="P">
          <dynamic id="org.sinterbench.ui.perspectives" class="org.sinterbench.ui.internal.Menus:perspectives"/>
        </menu>
        <menu id="org.sinterbench.ui.menu.views" label="Show View" mnemonic="V">
          <dynamic id="org.sinterbench.ui.views" class="org.sinterbench.ui.internal.Menus:views"/>
        </menu>
        <command commandId="org.sinterbench.ui.resetLayout" label="Reset Layout" mnemonic="R"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.sinterbench.ui.preferences" label="Preferences..." mnemonic="e"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.sinterbench.ui.welcome" label="Welcome" mnemonic="W"/>
        <command commandId="org.sinterbench.ui.search" label="Find Command..." mnemonic="F"/>
        <command commandId="org.sinterbench.ui.keys" label="Keys" mnemonic="K"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.sinterbench.ui.about" label="About Sinterbench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.sinterbench.ui.toolbar.file">
        <command commandId="org.sinterbench.ui.open"/>
        <command commandId="org.sinterbench.ui.save"/>
        <command commandId="org.sinterbench.ui.export"/>
      </toolbar>
      <toolbar id="org.sinterbench.ui.toolbar.edit">
        <command commandId="org.sinterbench.ui.undo"/>
        <command commandId="org.sinterbench.ui.redo"/>
      </toolbar>
      <toolbar id="org.sinterbench.ui.toolbar.view">
        <command commandId="org.sinterbench.ui.fit"/>
        <command commandId="org.sinterbench.ui.view.isometric"/>
        <command commandId="org.sinterbench.ui.view.top"/>
        <command commandId="org.sinterbench.ui.view.front"/>
        <command commandId="org.sinterbench.ui.view.right"/>
        <command commandId="org.sinterbench.ui.wireframe" style="toggle"/>
      </toolbar>
    </menuContribution>
    <!-- The switcher moves itself to the right edge: Eclipse's spacer does not exist yet at a first start. -->
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.command2">
      <toolbar id="org.sinterbench.ui.toolbar.perspectives">
        <control id="org.sinterbench.ui.switcher" class="org.sinterbench.ui.internal.PerspectiveSwitcher"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
