"""What the program offers a shell, and what bash, zsh and fish make of it."""
import re
import shlex
import shutil
import unittest
from pathlib import Path

from support import MATCHTOP, TOP, Case, Tmux, main

SCRIPTS = TOP / "src/cli/completion"
TYPED = (("sw", "sweep "), ("run --omn", "run --omniscient "), ("--lesson thin", "--lesson thin-market "),
         ("run --policy=pa", "run --policy=patient "), ("run --at 9:pol\tba", "run --at 9:policy=batching "),
         ("run --versus T=7,chain-\tb", "run --versus T=7,chain-end=bridge "),
         ("pool --pool my", "pool --pool my\\ pairs.csv "), ("pool --pool=shee\tw", "pool --pool=sheets/week.csv "),
         ("pool --pool my\\ pairs.csv --expl", "pool --pool my\\ pairs.csv --explain "),
         ("run -o my\\ p", "run -o my\\ pairs.csv "), ("pool --pool sai", "pool --pool saidman "),
         ("run --seed my", "run --seed my"))


class Choices(Case):
    def answer(self, line):
        return self.call("__complete", *line.split(" ")).stdout.splitlines()

    def choices(self, line):
        return [choice.split("\t")[0] for choice in self.answer(line)[1:]]

    def test_the_options_are_those_of_each_commands_help(self):
        commands = self.choices("")
        self.assertEqual(commands, re.findall(r"^  (\w+) ", self.call("--help").stdout.split("Examples:")[0], re.M))
        for command in commands:
            self.assertEqual(self.choices(f"{command} --"),
                             re.findall(r"^ {2,6}(?:-\w, )?(--\S+)", self.call(command, "--help").stdout, re.M))

    def test_choices_follow_what_was_typed(self):
        for line, expected in (
                ("--paus", "--paused"), ("run --paus", ""), ("paper sty", "stylized"), ("paper smm sty", ""),
                ("--seed 2 run --w", "--warmup"), ("--view pool --paus", "--paused"), ("-m 2 th", "theory"),
                ("--paused th", "theory"), ("--view=pool th", "theory"), ("run -T", "-T"), ("run -l -", ""),
                ("pool --explain --si", "--sizes"), ("snapshot --format ", "text json"),
                ("run --format ", "table csv json"), ("snapshot --charts ", "braille blocks"),
                ("--ties l", "longest"), ("--speed ", "max"), ("--scenario u", "uk-quarterly"),
                ("--policy greedy,", "greedy,greedy greedy,batching greedy,patient"), ("--at 72", ""),
                ("--at 720:ch", "720:chains= 720:chain-end="), ("sweep --vary policy=a", "policy=all"),
                ("--versus policy=a", ""), ("--versus T=", ""), ("--versus no=", ""), ("--column pr", "pra="),
                ("--no-such=", ""), ("lesson how", "how-it-works how-often")):
            self.assertEqual(" ".join(self.choices(line)), expected, line)

    def test_files_are_offered_only_where_one_would_do(self):
        for line in ("--pool ", "--scenario=", "lesson ", "run -o ", "run --plot ", "--theme "):
            self.assertEqual(self.answer(line)[0], "files", line)
        for line in ("", "run ", "paper ", "--seed ", "--view ", "--pool uk "):
            self.assertEqual(self.answer(line)[0], "no files", line)

    def test_the_program_takes_each_value_that_it_offers(self):
        for option in ("--view", "--charts", "--format", "--policy", "--ties", "--chain-end", "--scenario", "--pool"):
            choices = self.choices(f"snapshot {option} ")
            self.assertGreater(len(choices), 1)
            small = ("--pairs", 20) if option in ("--scenario", "--pool") else ()
            for choice in choices:
                self.call("snapshot", "--days", 0, "-d", 9, *small, option, choice)

    def test_the_users_own_themes_are_offered(self):
        themes = self.folder / ".config/matchtop/themes"
        themes.mkdir(parents=True)
        shutil.copy(TOP / "themes/dark.theme", themes / "dusk.theme")
        self.assertEqual(self.choices("--theme d"), ["default", "dark", "dusk"])


class Shells(Case):
    def type_into(self, *shell):
        (self.folder / "my pairs.csv").touch()
        (self.folder / "sheets").mkdir()
        (self.folder / "sheets/week.csv").touch()
        self.env["PATH"] = f"{Path(MATCHTOP).parent}:{self.env['PATH']}"
        tmux = Tmux(self, shlex.join(shell))
        tmux.until("ready>")
        for number, (typed, completed) in enumerate(TYPED):
            tmux.press("C-u")
            tmux.tmux("send-keys", "-l", f"matchtop {typed}\t<{number}")
            self.assertEqual(tmux.until(rf"ready> ?matchtop ([^\n]*)<{number}\b")[1], completed)

    def test_bash(self):
        (self.folder / "rc").write_text(f"PS1='ready>'; . '{SCRIPTS}/matchtop'")
        self.type_into("bash", "--rcfile", "rc")

    @unittest.skipUnless(shutil.which("zsh"), "needs zsh")
    def test_zsh(self):
        (self.folder / ".zshrc").write_text(f"fpath=('{SCRIPTS}' $fpath); autoload compinit; compinit -u -D; PS1='ready>'")
        self.type_into("zsh", "-d")

    @unittest.skipUnless(shutil.which("fish"), "needs fish")
    def test_fish(self):
        self.type_into("fish", "--no-config", "-C", f"source '{SCRIPTS}/matchtop.fish'; "
                       "set fish_autosuggestion_enabled 0; function fish_prompt; printf 'ready>'; end")


main()
