class InputError(ValueError):
    """Bad input. The message names the cause and the place, counted from 1.

    For typed text, `offset` is the index of the fault in the text's NFC form, in UTF-16 units.
    """

    def __init__(self, message: str, offset: int | None = None) -> None:
        super().__init__(message)
        self.offset = offset
