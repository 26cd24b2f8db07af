"""Code checks and calculation packages for concrete reinforced or strengthened with FRP.

The names exported here are the whole public Python interface.
"""

from reportgen.engine.calculate import calculate
from reportgen.engine.result import Result
from reportgen.errors import InputError

__version__ = "0.1.0"
__all__ = ["InputError", "Result", "__version__", "calculate"]
