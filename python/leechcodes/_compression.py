"""Lossy compression of arrays."""

from __future__ import annotations

import io
import os
from typing import Any, Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _calls, _keywords
from ._jvm import java_class

# NumPy's spelling of the types of safetensors. It has no bfloat16 and no 8-bit floats, so those come as their bits.
_TENSOR_TYPES = {"BOOL": "?", "C64": "<c8", "BF16": "<u2", "F8": "u1",
                 **{f"{kind.upper()}{8 * size}": f"<{kind}{size}" for kind in "fiu" for size in (1, 2, 4, 8)
                    if (kind, size) != ("f", 1)}}

# The name of the one tensor that stands for a lone array of bfloat16, which a .npy file cannot hold.
_LONE = ""


def compress(array: ArrayLike | Mapping[str, ArrayLike], *, bits: float | None = None, snr: float | None = None,
             lattice: str = "trellis", seed: int = 0, threads: int | None = None, **unknown: object) -> bytes:
    """Return the bytes of a .lq file that holds an array, or a dictionary of them.

    Parameters
    ----------
    array : array_like or dict
        Floats of 16, 32 or 64 bits are compressed, and must be finite. Any other array is kept exactly. A lone array
        may also have the bfloat16 of the package ml_dtypes.
    bits : float, optional
        The most bits a value, from 1 to 8. Each array may take a few hundred bytes more.
    snr : float, optional
        In place of ``bits``: the least ratio of each array's variance to its squared error, from 5 to 48 dB.
    lattice : str
        "trellis", "leech", "bw16", "e8", "d4" or "cube". A quicker trellis is "trellis:states=256".
    seed : int
        That of the rotation.
    threads : int, optional
        The default is every core.

    Examples
    --------
    >>> x = np.random.default_rng(1).normal(size=(300, 100))
    >>> data = compress(x, bits=3, lattice="e8")
    >>> round(8 * len(data) / x.size), round(10 * np.log10(x.var() / np.mean((expand(data) - x)**2)))
    (3, 17)
    """
    _keywords.refuse_unknown(compress, unknown)
    size, quality = _keywords.real("bits", bits), _keywords.real("snr", snr)
    if (size is None) == (quality is None):
        raise ValueError("give either bits or snr")
    parts = _file(array)
    count = 1 + len(array) if isinstance(array, Mapping) else 1
    # Pages that are never written cost nothing.
    room = np.empty(sum(part.size for part in parts) * 5 // 4 + 4096 * count, np.uint8)
    with _calls.java():
        kind = java_class("compress.Compressor")
        compressor = (kind.toSnr(quality) if size is None else kind.toBits(size)).withLattice(
            _keywords.word("lattice", lattice) or "trellis").withSeed(_keywords.integer("seed", seed) or 0)
        listener = _proxy("compress.Compressor$Listener", finished=lambda report: None,
                          advanced=_calls.cancel_if_interrupted)
        length = _keywords.with_threads(compressor, threads).compress(
            _arrays.reading(parts), "array", _arrays.writing(room), listener)
    return room[:int(length)].tobytes()


def _file(given: Any) -> list[NDArray[np.uint8]]:
    """Return the bytes of a file that holds some arrays, in parts. A lone array's values are not copied."""
    head = io.BytesIO()
    if isinstance(given, Mapping):
        import zipfile

        with zipfile.ZipFile(head, "w") as archive:
            for name, values in given.items():
                if not isinstance(name, str) or np.asarray(values).dtype.name == "bfloat16":
                    raise ValueError(f"a dictionary needs text for its keys and no bfloat16, unlike {name!r}")
                with archive.open(name + ".npy", "w", force_zip64=True) as member:
                    member.writelines(part.data for part in _file(values))
        return [np.frombuffer(head.getbuffer(), np.uint8)]
    array = np.require(_arrays.numbers(given, "array", "biufcmMSUV"), requirements="C")
    if array.dtype.hasobject:
        raise ValueError("array must hold numbers, not objects")
    if array.dtype.name == "bfloat16":
        text = f'{{"{_LONE}":{{"dtype":"BF16","shape":{list(array.shape)},"data_offsets":[0,{array.nbytes}]}}}}'
        head.write(len(text).to_bytes(8, "little") + text.encode())
    else:
        npy: Any = np.lib.format
        npy.write_array_header_1_0(head, npy.header_data_from_array_1_0(array))
    return [np.frombuffer(head.getbuffer(), np.uint8), np.asarray(array).reshape(-1).view(np.uint8)]


def expand(data: bytes | str | os.PathLike[str], *, rows: slice | None = None, name: str | None = None,
           threads: int | None = None, **unknown: object) -> Any:
    """Return the array that was compressed, with its shape and dtype, or a dictionary if the arrays had names.

    Parameters
    ----------
    data : bytes or path
        What `compress` gave, or a .lq file. Its bfloat16 comes as that of ml_dtypes if that package is there, and
        otherwise as float32. The 8-bit floats of safetensors come as their bytes.
    rows : slice, optional
        A slice of the first axis. Only the chunks from its first row to its last are decoded.
    name : str, optional
        The one array to take from a file of several.
    threads : int, optional
        The default is every core.

    Examples
    --------
    >>> data = compress({"w": np.ones((50, 4), np.float16), "steps": np.arange(3)}, bits=2, lattice="e8")
    >>> expand(data, name="w", rows=slice(10, 12)).shape, expand(data)["steps"].tolist()
    ((2, 4), [0, 1, 2])
    """
    _keywords.refuse_unknown(expand, unknown)
    if rows is not None and not isinstance(rows, slice):
        raise ValueError(f"rows must be a slice, not {rows!r}")
    found: dict[str, Callable[[], NDArray[Any]]] = {}
    names: list[str] = []

    def select(stored: Any) -> Any:
        optional = java_class("java.util.Optional")
        names.append(str(stored.name()))
        if name not in (None, names[-1]):
            return optional.empty()
        part, found[names[-1]] = _part(stored, rows, lambda: _whole(data, str(stored.name()), threads))
        return optional.of(part)

    _read(data, threads, lambda expander: expander.extract(_proxy("compress.Expander$Selector", select=select)))
    if name is not None and name not in found:
        raise ValueError(f"there is no array {name!r}; the first names are {names[:10]}")
    arrays = {key: finish() for key, finish in found.items()}
    return arrays if name is None and names != [_LONE] else arrays.popitem()[1]


def _part(stored: Any, rows: slice | None,
          whole: Callable[[], NDArray[Any]]) -> tuple[Any, Callable[[], NDArray[Any]]]:
    """Return the range of an array's bytes that some rows need, and what makes the rows of them once they are there."""
    kind, shape, size = str(stored.type()), [int(length) for length in stored.shape()], int(stored.bytes())
    wanted: Any = ... if rows is None else rows
    start = 0
    if rows is not None and not shape:
        raise ValueError("an array of no dimensions has no rows")
    if rows is not None and not stored.columnMajor() and size > 0:
        chosen = range(shape[0])[rows]
        first, last = sorted((chosen[0], chosen[-1])) if chosen else (0, -1)
        row = size // shape[0]
        start, size, shape[0] = first * row, (last + 1 - first) * row, last + 1 - first
        wanted = slice(None, None, chosen.step)
    memory = np.empty(size, np.uint8)

    def finish() -> NDArray[Any]:
        if kind in ("structured", "<O"):
            return np.asarray(whole()[wanted])
        dtype = kind if kind[0] in "<>" else _TENSOR_TYPES.get(kind.split("_")[0])
        if dtype is None:
            return memory
        array = np.ndarray(shape, dtype, memory, order="F" if stored.columnMajor() else "C")[wanted]
        return _bfloats(array) if kind == "BF16" else np.asarray(array)

    return java_class("compress.Expander$Part")(start, start + size, _arrays.writing(memory)), finish


def _bfloats(bits: NDArray[Any]) -> NDArray[Any]:
    try:
        return bits.view(__import__("ml_dtypes").bfloat16)
    except ImportError:
        return np.asarray(np.asarray(bits, np.uint32) << np.uint32(16)).view(np.float32)


def _whole(data: Any, name: str, threads: int | None) -> NDArray[Any]:
    """Return an array whose type only its own .npy header tells."""
    out = java_class("java.io.ByteArrayOutputStream")()
    _read(data, threads, lambda expander: expander.expand(out))
    loaded = np.load(io.BytesIO(_arrays.from_java(out.toByteArray(), np.uint8).tobytes()))
    return np.asarray(loaded[name] if name else loaded)


def _read(data: Any, threads: int | None, work: Callable[[Any], object]) -> None:
    if isinstance(data, (str, os.PathLike)):
        title = os.path.abspath(data)
        try:
            content = np.memmap(title, np.uint8, "c") if os.path.getsize(title) else np.empty(0, np.uint8)
        except OSError as failure:
            raise ValueError(f"cannot read {title}: {str(failure.strerror).lower()}") from None
    elif isinstance(data, (bytes, bytearray, memoryview)):
        title, content = "data", np.frombuffer(data, np.uint8)
    else:
        raise ValueError(f"data must be bytes or a path, not {type(data).__name__}")
    with _calls.java():
        expander = java_class("compress.Expander")(_arrays.reading([content]), title)
        most = _keywords.integer("threads", threads)
        expander.progress(_proxy("java.util.function.LongConsumer", accept=_calls.cancel_if_interrupted))
        work(expander if most is None else expander.threads(most))


def _proxy(interface: str, **methods: Callable[..., object]) -> Any:
    import jpype

    return jpype.JProxy(java_class(interface), dict=methods)
