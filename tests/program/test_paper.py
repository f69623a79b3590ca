"""The paper's items, its summary and its slides."""
import re
import shutil
import subprocess
import unittest

from support import FIXTURES, WITH_CAIRO, Case, main, reference

POOL = ("--pool", FIXTURES / "pool/sheet.csv")


class Paper(Case):
    def test_every_item_is_set_beside_ours_and_ends_in_the_verdicts(self):
        rows = self.rows("paper", "all", *POOL, *(("--plot", "all.pdf") if WITH_CAIRO else ()))
        self.assertEqual(list(dict.fromkeys(row["item"] for row in rows)),
                         [row["item"] for row in self.rows("paper")])
        waits = [row for row in rows if row["paper"] == 18.9 and "waiting" in row["quantity"]]
        for row, exact in zip(waits, (36.53648, 19.31688), strict=True):
            self.assertAlmostEqual(row["ours"], exact, delta=2 * row["ours_ci95"])
            self.assertAlmostEqual(row["difference"], row["ours"] - 18.9)
        self.check_headline({(row["case"], row["quantity"]): row for row in rows if row["item"] == "headline"})
        self.check_verdicts({row["case"]: row for row in rows if row["item"] == "summary"})
        if WITH_CAIRO and shutil.which("pdftotext"):
            self.check_slides()

    def check_headline(self, rows):
        self.assertEqual(len(rows), 12)
        self.assertAlmostEqual(rows["batching T=30", "E waiting_time"]["paper"], 14.592, places=3)
        self.assertEqual(rows["patient", "H waiting_time"]["paper"], 360)
        exact = [row for row in reference("exact.csv") if (row["m"], row["lambda"], row["d"]) == ("1", "1.33", "360")]
        self.assertGreaterEqual(len(exact), 4)
        for theirs in (row for row in exact if row["group"] != "all"):
            for measure in ("match_rate", "waiting_time"):
                ours = rows[theirs["policy"], f"{theirs['group']} {measure}"]
                self.assertAlmostEqual(ours["ours"], float(theirs[measure]), delta=2 * ours["ours_ci95"] + 1e-6)

    def check_verdicts(self, rows):
        def verdicts(start):
            return {row["remark"] for claim, row in rows.items() if claim.startswith(start)}

        self.assertGreaterEqual(len(rows), 10)
        self.assertEqual(verdicts(("Greedy", "Under", "Patient", "Monthly", "H waits", "A static")), {"holds"})
        self.assertEqual(verdicts("For λ<0"), {"differs"})
        self.assertEqual(verdicts("Its table"), {"holds in part"})
        self.assertEqual(verdicts(("Its US", "Registry: greedy")), {"cannot be checked"})

    def check_slides(self):
        pages = self.pdf_text("all.pdf").split("\f")[:-1]
        self.assertEqual(len(pages), 16)
        self.assertRegex(" ".join(pages[0].split()), r"^Waiting gains nothing: patient costs H 15\d days, and monthly batching 1\.7 ")
        self.assertIn("less greedy's", pages[10])
        self.assertRegex(subprocess.check_output(["pdfinfo", self.folder / "all.pdf"], text=True), r"Page size: +960 x 540")

    def test_a_built_in_pool_is_drawn_several_times(self):
        self.assertIn("(synthetic), mean of", self.call("paper", "smm", "--pairs", 60).stderr)

    @unittest.skipUnless(WITH_CAIRO, "needs cairo")
    def test_an_item_with_two_slides_is_one_image(self):
        self.call("paper", "smm", "--pairs", 60, "--plot", "smm.svg")
        self.assertTrue(re.search(r'viewBox="0 0 960 1080"', (self.folder / "smm.svg").read_text()))


main()
