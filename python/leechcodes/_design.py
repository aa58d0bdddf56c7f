"""Choosing a design."""

from __future__ import annotations

from typing import Any, Iterable, Mapping

from . import _keywords, _settings
from ._codec import Design


def design(preset: str | None = None, *, n: int | None = None, rate: float | None = None, shaping: Any = None,
           code: Any = None, p: int | None = None,
           dc: int | None = None, dr: int | None = None, degrees: Mapping[int, float] | str | None = None,
           code_rate: float | str | None = None, rows: Mapping[str, float] | str | None = None,
           family: str | None = None, code_seed: int | None = None,
           transpose: bool = False, lift: int | None = None, code_header: bool = False, redraw: bool = False,
           systematic: str | None = None, shorten: Iterable[int] | str | None = None,
           states: int | None = None, ring: int | None = None, gram: bool = False, alpha: int | None = None,
           dither: bool = False,
           scheme: str | None = None, bits: int | None = None, puncture: Iterable[int] | str | bool | None = None,
           bit_order: str | None = None,
           k: int | None = None, sent: int | None = None, rv: int | None = None, qpsk: bool = False,
           guard: int | None = None, extension: Mapping[str, float] | str | None = None,
           pattern: Iterable[int] | str | None = None,
           **unknown: object) -> Design:
    """Build a design. The preset supplies whatever the other arguments leave out.

    Parameters
    ----------
    preset : {"paper", "strong", "gaussian"}, optional
        The default is "paper", unless ``rate`` or ``shaping`` calls for another.
    n : int, optional
        The columns of the code. The default is near 10,000.
    rate : float, optional
        Bits a dimension, for "strong", the scheme "pas", and "gaussian", which has any from 0.25 to 8.
    shaping : str, path or array_like, optional
        A name such as "leech", "e8", "gaussian", "geometric", "pam" or "none", or an integer basis, or a file with one.
    code : path, array_like or SciPy sparse matrix, optional
        Your own parity-check matrix, a table of shifts or a 5G base graph. It is read now, and only now.
    p : int, optional
        The prime. A matrix that names none is taken to be binary.
    dc, dr : int, optional
        A regular code: the entries in each column and each row of its information part.
    degrees, code_rate, rows : optional
        An irregular code, as in ``degrees={12: 0.02}, code_rate=0.5, rows={"0+2": 0.09}``.
    extension, pattern : optional
        For a low rate: its rows with a column of degree 1, and its coefficients, as in
        ``extension={"0+2": 0.4}, pattern=[1, 3, 5]``.
    family : str, optional
        Any family by its name and parameters, as in "regular:dc=3:dr=3".
    code_seed : int, optional
        Selects the random code. The default is 1.
    transpose, code_header, redraw : bool
        For ``code``: exchange its rows and columns, skip its file's first row, or keep only its graph.
    lift : int, optional
        The size of the blocks of a table of shifts.
    systematic : {"first", "last"}, optional
        The columns of ``code`` that hold the message.
    shorten : list of int or str, optional
        Message columns that are fixed at 0 and not sent, counted from 1, as in [1, 2] or "1-80".
    states, ring : int, optional
        Those of a trellis.
    gram : bool
        Whether ``shaping`` is a Gram matrix.
    alpha : int, optional
        Scales the shaping lattice, which adds log2(alpha) bits a dimension.
    dither : bool
        Whether to add a random dither that both ends know.
    guard : int, optional
        With Gaussian shaping, an outer code that corrects this many wrong coordinates and notices a wrong codeword.
    scheme : {"lattice", "bicm", "pas"}, optional
        The last two send a binary code on Gray PAM, uniformly or with amplitude shaping.
    bits : int, optional
        Their coded bits in a real dimension: 1 for BPSK, and by default 4, for 256-QAM.
    puncture : list of int, str or False, optional
        The columns that they do not send, counted from 1. The default is those that the file marks.
    bit_order : {"sign-first", "sign-last"}, optional
        Where the message rides in the labels.
    k, sent, rv : int, optional
        A 5G code block's message bits, coded bits sent and redundancy version. They imply "bicm".
    qpsk : bool
        Whether that block has one bit a dimension, interleaved for QPSK.

    Raises
    ------
    ValueError
        If the arguments do not make a design.

    Examples
    --------
    >>> design("paper", n=240)
    <Design paper, leech: n=240, p=13, 656 bits a frame>
    >>> design(code=[[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]], shaping="pam").k
    4
    """
    given = dict(locals())
    _keywords.refuse_unknown(design, unknown)
    return Design(_settings.checked(given))
