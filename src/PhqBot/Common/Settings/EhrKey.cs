using System.Security.Cryptography;
using Microsoft.IdentityModel.Tokens;

namespace PhqBot.Common.Settings;

/// <summary>The private key in <c>Fhir:PrivateKeyFile</c>, of either kind that SMART Backend Services allows.</summary>
internal sealed class EhrKey
{
    private EhrKey(AsymmetricSecurityKey key, string algorithm, JsonWebKey parts, string? id)
    {
        key.KeyId = id ?? Base64UrlEncoder.Encode(parts.ComputeJwkThumbprint());
        Credentials = new(key, algorithm);
        PublicJwk = new Dictionary<string, string?>
        {
            ["kty"] = parts.Kty,
            ["kid"] = key.KeyId,
            ["alg"] = algorithm,
            ["use"] = "sig",
            ["n"] = parts.N,
            ["e"] = parts.E,
            ["crv"] = parts.Crv,
            ["x"] = parts.X,
            ["y"] = parts.Y,
        }
            .Where(field => !string.IsNullOrEmpty(field.Value))
            .ToDictionary();
    }

    public SigningCredentials Credentials { get; }

    public IReadOnlyDictionary<string, string?> PublicJwk { get; }

    /// <param name="id">Null for the key's thumbprint.</param>
    /// <exception cref="UserException">The file cannot be read, or holds no such key.</exception>
    public static EhrKey Read(string path, string? id)
    {
        string pem;
        try
        {
            pem = File.ReadAllText(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UserException("Fhir:PrivateKeyFile must be the path of a file that PhqBot may read.");
        }

        if (Import(RSA.Create(), pem) is { KeySize: >= 2048 } rsa)
        {
            var key = new RsaSecurityKey(rsa);
            return new(key, SecurityAlgorithms.RsaSha384, JsonWebKeyConverter.ConvertFromRSASecurityKey(key), id);
        }

        if (Import(ECDsa.Create(), pem) is { KeySize: 384 } curve)
        {
            var key = new ECDsaSecurityKey(curve);
            return new(key, SecurityAlgorithms.EcdsaSha384, JsonWebKeyConverter.ConvertFromECDsaSecurityKey(key), id);
        }

        throw new UserException(
            "Fhir:PrivateKeyFile must hold one private key as PEM with no passphrase: RSA of 2,048 bits or more, or P-384."
        );
    }

    private static T? Import<T>(T algorithm, string pem)
        where T : AsymmetricAlgorithm
    {
        try
        {
            algorithm.ImportFromPem(pem);

            // This fails for a public key.
            CryptographicOperations.ZeroMemory(algorithm.ExportPkcs8PrivateKey());
            return algorithm;
        }
        catch (Exception fault) when (fault is ArgumentException or CryptographicException)
        {
            algorithm.Dispose();
            return null;
        }
    }
}
