"""A Numba type for eight numbers side by side, one in each lane. Numba does not make such vectors from plain loops.

In compiled code, + − × / and the comparisons work lane by lane, and a plain number counts as eight equal ones. A lane
never sees another's value, and each operation is rounded on its own, as IEEE 754 says. LLVM turns the operations into
the instructions of whatever processor it runs on. The functions here exist only in compiled code.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from sudokudr.concur.plan import LANES

Vector = Any  # To the type checker. It cannot follow what Numba does.
_ELEMENTS = {types.float32: ir.FloatType(), types.uint32: ir.IntType(32), types.boolean: ir.IntType(1)}
_ELEMENT_BYTES = 4


class VectorType(types.Type):  # type: ignore[misc]
    def __init__(self, element: Any) -> None:
        self.element = element
        super().__init__(name=f"{element} x {LANES}")


@register_model(VectorType)
class _VectorModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, vector: VectorType) -> None:
        super().__init__(manager, vector, ir.VectorType(_ELEMENTS[vector.element], LANES))


_FLOATS, _MASK = VectorType(types.float32), VectorType(types.boolean)


def _as_vector(context: Any, builder: Any, value: Any, given: Any, wanted: VectorType) -> Any:
    """Return a vector as it is, or a plain number in every lane."""
    if isinstance(given, VectorType):
        return value
    empty = ir.Constant(context.get_value_type(wanted), ir.Undefined)
    first = builder.insert_element(empty, context.cast(builder, value, given, wanted.element), ir.IntType(32)(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(ir.IntType(32), LANES), None))


def _vector_among(*operands: Any) -> VectorType | None:
    return next((operand for operand in operands if isinstance(operand, VectorType)), None)


def _define(function: Any, on_floats: str, on_integers: str, comparison: str = "") -> None:
    """Teach Numba an operator, by the names of LLVM's instructions for it."""

    def result_type(left: Any, right: Any) -> VectorType | None:
        vector = _vector_among(left, right)
        return _MASK if vector and comparison else vector

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = _vector_among(*signature.args)
        assert vector is not None
        operands = [_as_vector(context, builder, *pair, vector) for pair in zip(values, signature.args, strict=True)]
        instruction = getattr(builder, on_floats if vector == _FLOATS else on_integers)
        return instruction(comparison, *operands) if comparison else instruction(*operands)

    type_callable(function)(lambda _: result_type)
    for operands in ((VectorType, VectorType), (VectorType, types.Number), (types.Number, VectorType)):
        lower_builtin(function, *operands)(lower)


_define(operator.add, "fadd", "add")
_define(operator.sub, "fsub", "sub")
_define(operator.mul, "fmul", "mul")
_define(operator.truediv, "fdiv", "udiv")
_define(operator.and_, "", "and_")
_define(operator.or_, "", "or_")
_define(operator.xor, "", "xor")
_define(operator.rshift, "", "lshr")
_define(operator.gt, "fcmp_ordered", "icmp_unsigned", ">")
_define(operator.lt, "fcmp_ordered", "icmp_unsigned", "<")
_define(operator.eq, "fcmp_ordered", "icmp_unsigned", "==")


def _in_compiled_code(definition: Callable[..., Any]) -> Callable[..., Vector]:
    """Make a function for compiled code.

    `definition` takes the arguments' types. It returns the signature, and a function that writes LLVM's code.
    """
    function: Callable[..., Vector] = intrinsic(definition)
    return function


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """Return the address of a row of an array with the shape (rows, LANES)."""
    array, row = signature.args[:2]
    data = context.make_array(array)(context, builder, values[0]).data
    rows = builder.bitcast(data, context.get_value_type(VectorType(array.dtype)).as_pointer())
    return builder.gep(rows, [context.cast(builder, values[1], row, types.intp)], inbounds=True)


@_in_compiled_code
def load(_: Any, array: Any, row: Any) -> Any:
    """Load array[row] as a vector."""

    def write(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=_ELEMENT_BYTES)

    return VectorType(array.dtype)(array, row), write


@_in_compiled_code
def store(_: Any, array: Any, row: Any, value: Any) -> Any:
    """Store a vector: array[row] = value."""

    def write(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector = _as_vector(context, builder, values[2], value, VectorType(array.dtype))
        builder.store(vector, _address(context, builder, signature, values), align=_ELEMENT_BYTES)
        return context.get_dummy_value()

    return types.none(array, row, value), write


@_in_compiled_code
def splat(_: Any, number: Any) -> Any:
    """Put a float32, a uint32 or a bool into every lane."""
    vector = VectorType(types.unliteral(number))

    def write(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return _as_vector(context, builder, values[0], number, vector)

    return vector(number), write


@_in_compiled_code
def where(_: Any, mask: Any, yes: Any, no: Any) -> Any:
    """Choose lane by lane, as NumPy's `where` does. Between two plain numbers it gives floats."""
    vector = _vector_among(yes, no) or _FLOATS

    def write(context: Any, builder: Any, _: Any, values: Any) -> Any:
        if_yes = _as_vector(context, builder, values[1], yes, vector)
        if_no = _as_vector(context, builder, values[2], no, vector)
        return builder.select(values[0], if_yes, if_no)

    return vector(mask, yes, no), write


@_in_compiled_code
def sqrt(_: Any, vector: Any) -> Any:
    def write(context: Any, builder: Any, _: Any, values: Any) -> Any:
        floats = context.get_value_type(_FLOATS)
        name = f"llvm.sqrt.v{LANES}f32"
        return builder.call(
            cgutils.get_or_insert_function(builder.module, ir.FunctionType(floats, [floats]), name), values
        )

    return _FLOATS(vector), write


@_in_compiled_code
def bits(_: Any, mask: Any) -> Any:
    """Return a mask as a number, in which lane k has the bit 2ᵏ."""

    def write(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return builder.zext(builder.bitcast(values[0], ir.IntType(LANES)), context.get_value_type(types.int64))

    return types.int64(mask), write
