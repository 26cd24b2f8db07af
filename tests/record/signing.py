"""A test signature, with a self-signed key that is made here and thrown away."""

from datetime import UTC, datetime, timedelta
from functools import cache
from io import BytesIO

import asn1crypto.keys
import asn1crypto.x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore


@cache
def _signer():
    key, now = rsa.generate_private_key(65537, 2048), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=Test key")
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(1))
    certificate = builder.sign(key, hashes.SHA256()).public_bytes(Encoding.DER)
    private = key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    return SimpleSigner(
        asn1crypto.x509.Certificate.load(certificate),
        asn1crypto.keys.PrivateKeyInfo.load(private),
        SimpleCertificateStore(),
    )


def signed(package):
    """In the package's own field. The stamp has no text: pyHanko's default font is not embedded, which PDF/A bars."""
    signer = PdfSigner(
        PdfSignatureMetadata(field_name="Seal"), _signer(), stamp_style=StaticStampStyle(background=None)
    )
    return signer.sign_pdf(IncrementalPdfFileWriter(BytesIO(package)), existing_fields_only=True).getvalue()
