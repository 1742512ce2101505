#include "links/ros2/certificates.hpp"

#include <openssl/bn.h>
#include <openssl/ec.h>
#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/pkcs7.h>
#include <openssl/x509v3.h>

#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {
namespace {

void require(bool done) {
  if (done) return;
  const char* reason = ERR_reason_error_string(ERR_get_error());
  throw Error(std::string("OpenSSL cannot make the keys: ") +
              (reason ? reason : "no reason given"));
}

template <class T, class Free>
std::shared_ptr<T> own(T* made, Free free) {
  require(made != nullptr);
  return {made, free};
}

template <class Write>
std::string text_from(const Write& write) {
  const auto memory = own(BIO_new(BIO_s_mem()), BIO_free);
  require(write(memory.get()) == 1);
  char* data = nullptr;
  const auto size = BIO_get_mem_data(memory.get(), &data);
  return {data, static_cast<std::size_t>(size)};
}

std::shared_ptr<EVP_PKEY> new_key() {
  const auto context = own(EVP_PKEY_CTX_new_id(EVP_PKEY_EC, nullptr), EVP_PKEY_CTX_free);
  EVP_PKEY* key = nullptr;
  require(EVP_PKEY_keygen_init(context.get()) == 1 &&
          EVP_PKEY_CTX_set_ec_paramgen_curve_nid(context.get(), NID_X9_62_prime256v1) == 1 &&
          EVP_PKEY_keygen(context.get(), &key) == 1);
  return own(key, EVP_PKEY_free);
}

}  // namespace

Identity::Identity(const std::string& name, Validity validity, const Identity* authority)
    : key_(new_key()), certificate_(own(X509_new(), X509_free)) {
  constexpr int version_3 = 2;
  constexpr int serial_bits = 127;
  X509* const made = certificate_.get();
  const Identity& signer = authority != nullptr ? *authority : *this;
  const auto serial = own(BN_new(), BN_free);
  const auto constraints =
      own(X509V3_EXT_conf_nid(nullptr, nullptr, NID_basic_constraints,
                              authority != nullptr ? "critical,CA:FALSE" : "critical,CA:TRUE"),
          X509_EXTENSION_free);
  require(X509_set_version(made, version_3) == 1 &&
          BN_rand(serial.get(), serial_bits, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY) == 1 &&
          BN_to_ASN1_INTEGER(serial.get(), X509_get_serialNumber(made)) != nullptr &&
          ASN1_TIME_set(X509_getm_notBefore(made), validity.from) != nullptr &&
          ASN1_TIME_set(X509_getm_notAfter(made), validity.until) != nullptr &&
          X509_NAME_add_entry_by_NID(X509_get_subject_name(made), NID_commonName, V_ASN1_UTF8STRING,
                                     reinterpret_cast<const unsigned char*>(name.c_str()), -1, -1,
                                     0) == 1 &&
          X509_set_issuer_name(made, X509_get_subject_name(signer.certificate_.get())) == 1 &&
          X509_set_pubkey(made, key_.get()) == 1 &&
          X509_add_ext(made, constraints.get(), -1) == 1 &&
          X509_sign(made, signer.key_.get(), EVP_sha256()) > 0);
}

std::string Identity::certificate() const {
  return text_from([&](BIO* out) { return PEM_write_bio_X509(out, certificate_.get()); });
}

std::string Identity::private_key() const {
  return text_from([&](BIO* out) {
    return PEM_write_bio_PrivateKey(out, key_.get(), nullptr, nullptr, 0, nullptr, nullptr);
  });
}

std::string Identity::sign(const std::string& text) const {
  constexpr int flags = PKCS7_DETACHED | PKCS7_TEXT | PKCS7_STREAM;
  const auto in = own(BIO_new_mem_buf(text.data(), static_cast<int>(text.size())), BIO_free);
  const auto signature =
      own(PKCS7_sign(certificate_.get(), key_.get(), nullptr, in.get(), flags), PKCS7_free);
  return text_from(
      [&](BIO* out) { return SMIME_write_PKCS7(out, signature.get(), in.get(), flags); });
}

}  // namespace tetherplan::ros2
