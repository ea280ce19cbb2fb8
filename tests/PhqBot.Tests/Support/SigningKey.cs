using System.Security.Cryptography;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace PhqBot.Tests.Support;

/// <summary>An identity provider's key.</summary>
internal sealed class SigningKey
{
    private readonly RsaSecurityKey _key = new(RSA.Create(2048)) { KeyId = "test-key" };

    public object PublicSet
    {
        get
        {
            var key = _key.Rsa.ExportParameters(includePrivateParameters: false);
            return new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        use = "sig",
                        kid = _key.KeyId,
                        n = Base64UrlEncoder.Encode(key.Modulus),
                        e = Base64UrlEncoder.Encode(key.Exponent),
                        endorsements = new[] { "msteams" },
                    },
                },
            };
        }
    }

    public string Token(string issuer, string audience, Dictionary<string, object> claims, int minutesLeft = 10) =>
        new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = issuer,
                Audience = audience,
                Claims = claims,
                NotBefore = DateTime.UtcNow.AddHours(-1),
                Expires = DateTime.UtcNow.AddMinutes(minutesLeft),
                SigningCredentials = new(_key, SecurityAlgorithms.RsaSha256),
            }
        );
}
