"""A locale chooses the characters that are drawn, and changes nothing that is read."""
import subprocess

from support import Case, Pty, main

POOL = """ID,PATIENT_BLOOD,DONOR_BLOOD,DONOR_ANTIGENS,PATIENT_ANTIBODIES
1,O,O,A1 mica,B8
2,O,O,B7,MICA
"""


class Locales(Case):
    def test_unicode_is_drawn_wherever_it_can_be(self):
        for env, unicode in (({"LANG": "C"}, False), ({"LANG": None, "LC_CTYPE": "C.UTF-8"}, True),
                             ({"LANG": "xx_XX.UTF-8"}, True), ({"LANG": "xx_XX"}, False),
                             ({"LANG": "sr_RS.UTF-8@latin"}, True), ({"LANG": "xx_XX@utf8"}, False),
                             ({"TERM": "vte-256color"}, True), ({"TERM": "vt220"}, False)):
            output = Pty(self, "--paused", **env).until(b"quit").output
            self.assertEqual("╭".encode() in output, unicode, env)

    def test_turkish_has_a_decimal_comma_and_its_own_i_and_reads_the_same(self):
        if subprocess.call("localedef -i tr_TR -f UTF-8 ./tr_TR.UTF-8", shell=True, cwd=self.folder):
            self.skipTest("needs the sources of locales")
        (self.folder / "pool.csv").write_text(POOL)
        (self.folder / "s.ini").write_text("[SCENARIO]\nPOLICY = PATIENT\nTIES = LONGEST\n")
        calls = (("pool", "--pool", "pool.csv"), ("theory", "-l", "1,5", "--format", "csv"),
                 ("snapshot", "--scenario", "s.ini", "--view", "LIVE", "--days", 20, "-d", 2))
        usual = [self.call(*words).stdout for words in calls]
        self.assertIn(",1.5,", usual[1])
        self.env.update(LOCPATH=str(self.folder), LC_ALL="tr_TR.UTF-8")
        self.assertEqual([self.call(*words).stdout for words in calls], usual)
        self.assertEqual(self.rows(*calls[0])[0]["smm"], 0)


main()
