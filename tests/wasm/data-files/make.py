"""Writes the files of this folder. Needs NumPy, SciPy, openpyxl, XlsxWriter and Octave; the tests do not."""
import datetime
import subprocess

import numpy as np
import openpyxl
import scipy.io
import scipy.sparse
import xlsxwriter

G = np.array([[0.5, 0], [0.25, 0.375]])
B = np.array([[0.25, 0.75], [-0.125, 1.125]])
wide = np.array([[1, 2, 3], [4, 5, 6]])

scipy.io.savemat("method.mat", {"G": G, "B": scipy.sparse.csc_matrix(B)}, do_compression=True)
np.savez_compressed("method.npz", G=np.asfortranarray(G), B=B.astype(">f8"))
np.save("wide.npy", wide)
np.savez(
    "kinds.npz",
    byColumns=np.asfortranarray(wide).astype(">i2"),
    doubles=[1 / 3, 0.1, 1e-300, -1e21],
    singles=np.float32([0.1, 1 / 3]),
    long=np.uint64(2**64 - 1),
    flags=[True, False],
    half=np.float16(0.1),
    z=[1j, 2],
    cube=np.zeros((2, 2, 2)),
    objects=np.array([[None, 1], [2, 3]]),
    records=np.zeros(2, dtype=[("x", "f8")]),
    odd=[np.nan, -np.inf],
    **{"radau/A": wide},
)

subprocess.run(["octave", "--quiet", "--eval", r"""
    save_header_format_string('# Created by Octave');
    v.wide = [1 2 3; 4 5 6] / 3; v.whole = int8([1 2 3; 4 5 -6]); v.singles = single([0.1 1/3]);
    v.thin = sparse([0 2 0; 3 0 4]); v.D = diag([1 2]); v.P = eye(3)(:, [2 3 1]); v.c = 0:0.25:1;
    v.flags = [true false]; v.none = []; v.z = [1i; 2]; v.cube = zeros(2, 2, 2); v.odd = [NaN Inf];
    v.words = "a\n# name: G"; v.m.G = 0.5; v.m.inner.x = [1 2]; v.s = struct('G', {1, [2 3]});
    v.t = {struct('G', 4), struct('G', 5)}; v.B = {[1 2], 3};
    save -text kinds-octave.txt -struct v
    save -v6 kinds-v6.mat -struct v
    save -v7 kinds-v7.mat -struct v
    G = 7; f = @(x) G * x; last = 1;
    save -text handle-octave.txt f last
"""], check=True)

book = xlsxwriter.Workbook("method.xlsx")
sheet = book.add_worksheet("Method")
sheet.write("B1", "Two stages")
sheet.write_row("B3", ["G", None, None, "B"])
sheet.write_row("B4", [0.5, None, None, 0.25, 0.75], book.add_format({"num_format": "0.0"}))
sheet.write_row("B5", [0.25, "3/8", None, -0.125], book.add_format({"num_format": "# ?/?"}))
sheet.write_formula("F5", "=1-E5", None, 1.125)
book.close()

book = openpyxl.Workbook()
book.active.title = "G"
for row in G.tolist():
    book.active.append(row)
sheet = book.create_sheet("B")
for row in B.tolist():
    sheet.append(row)
book.save("sheets.xlsx")
sheet["B2"] = datetime.date(2024, 8, 9)
book.save("date.xlsx")
