<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension point="org.sinterbench.cli.commands">
    <command id="completion" class="org.sinterbench.cli.CompletionCommand"
        description="Print a script that completes commands and options in bash and zsh."/>
  </extension>
</plugin>
