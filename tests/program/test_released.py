"""What earlier releases saved still opens, and what they printed is printed still."""
import csv
import json
import math
import re
import shlex
import shutil
import time

from support import FIXTURES, WITH_LIBARCHIVE, Case, Pty, main, wait_for

RELEASES = FIXTURES / "released"
FIRST = RELEASES / "74fbeb6"
# The release's number, and words for people.
FREE_TO_CHANGE = ("version", "notes", "headline", "answers")


def commands():
    for release in sorted(RELEASES.iterdir()):
        for line in (release / "commands.txt").read_text().splitlines():
            name, *words = shlex.split(line)
            if name == "saved-columns" and not WITH_LIBARCHIVE:  # its pool is a workbook
                continue
            for output in sorted((release / "output").glob(name + ".*")):
                yield output, words


def typed(cell):
    try:
        return json.loads(cell)
    except ValueError:
        return cell


def csv_rows(text):
    return [{name: typed(cell) for name, cell in row.items()}
            for row in csv.DictReader(text.splitlines())]


class Released(Case):
    def setUp(self):
        super().setUp()
        for release in RELEASES.iterdir():
            shutil.copytree(release, self.folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
            for path in (self.folder, *self.folder.rglob("*")):
                path.chmod(0o700)  # distcheck's sources are read-only
        self.env["XDG_CONFIG_HOME"] = str(self.folder / "config")

    def holds(self, now, then, where):
        """Fields may be added, but each old one keeps its order, its type and its value."""
        if isinstance(then, dict):
            self.assertEqual([name for name in now if name in then], list(then), where)
            for name in then.keys() - FREE_TO_CHANGE:
                self.holds(now[name], then[name], f"{where}.{name}")
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then), where)
            for i, (ours, theirs) in enumerate(zip(now, then)):
                self.holds(ours, theirs, f"{where}[{i}]")
        elif isinstance(then, float):  # another libm may round the last digits differently
            self.assertTrue(math.isclose(now, then, rel_tol=1e-9, abs_tol=1e-12), (where, now, then))
        else:
            self.assertEqual(now, then, where)

    def test_every_field_and_seeded_result_is_unchanged(self):
        covered = set()
        for output, words in commands():
            kind = output.suffix[1:]
            read = {"json": json.loads, "csv": csv_rows}[kind]
            with self.subTest(output.name):
                now = read(self.call(*words, "--format", kind).stdout)
                then = read(output.read_text(encoding="utf-8"))
                if words == ["paper"]:  # the list of items may grow at its end
                    old, new = (rows if kind == "csv" else rows["results"] for rows in (then, now))
                    del new[len(old):]
                self.holds(now, then, output.name)
            covered.add(words[0])
        self.assertEqual(covered, {"run", "sweep", "theory", "pool", "paper", "snapshot"})

    def test_a_saved_scenario_replays_in_the_dashboard_too(self):
        for name, output in (("changes", "changes"), ("built-in-pool", "built-in"),
                             ("file-pool", "file-pool")):
            hard = json.loads((FIRST / f"output/saved-{output}.json").read_text())["results"][0]
            screen = self.call("snapshot", "--scenario", name + ".ini").stdout
            self.assertIn(f"H pool: {hard['waiting']:,} waiting", screen)
            self.assertIn("▶" + hard["policy"], screen)

    def test_a_lesson_plays_with_all_its_words(self):
        """Its figures are now means over many runs, so they are masked."""
        def masked(text):
            return re.sub(r"\d[\d.,]*\d", "#", text).splitlines()

        then = (FIRST / "output/lesson-patience.txt").read_text(encoding="utf-8")
        self.assertEqual(masked(self.call("lesson", "lessons/patience.ini").stdout), masked(then))

    def test_a_lesson_of_version_3_plays_as_it_did(self):
        self.assertEqual(self.call("lesson", "lessons/how-it-works.ini").stdout,
                         (self.folder / "output/lesson-how-it-works.txt").read_text(encoding="utf-8"))

    def test_the_built_in_lessons_keep_their_names(self):
        def names(text):
            return {line.split()[0] for line in text.splitlines()}

        self.assertLessEqual(names((FIRST / "output/lesson-list.txt").read_text()),
                             names(self.call("lesson").stdout))

    def test_the_settings_choose_the_users_own_theme(self):
        pty = Pty(self, "--paused", "--view", "compare").until(b"quit")
        # Its background, text, dim, frame, accent, hard, easy, greedy and batching, of 256.
        for colour in ("48;5;16", *(f"38;5;{n}" for n in (231, 254, 250, 226, 214, 45, 47, 213))):
            self.assertIn(f"[{colour}m".encode(), pty.output)

    def test_settings_of_version_2_choose_the_charts_too(self):
        pty = Pty(self, "--days", "30", "--speed", "max", "-d", "5", XDG_CONFIG_HOME=str(self.folder / "config-2"))
        pty.until(b"PAUSED").until("▒".encode()).until(b"[48;5;")
        self.assertNotRegex(pty.output.decode(errors="replace"), "[\u2800-\u28ff]")

    def test_an_export_keeps_its_columns_in_their_places_even_with_no_points(self):
        pty = Pty(self, "--paused", "-d", "3").until(b"quit")
        for key, line in enumerate((FIRST / "output/export-headers.txt").read_text().splitlines(), 1):
            view, header = line.split()
            path = self.folder / f"matchtop-{view}-1.csv"
            # A key that comes too soon after the last is taken for a held one, so it is repeated.
            wait_for(lambda: path.exists() or pty.send(b"%de" % key) or time.sleep(0.2))
            self.assertRegex(path.read_text(encoding="utf-8"), rf"\A{header}[,\n]")


main()
