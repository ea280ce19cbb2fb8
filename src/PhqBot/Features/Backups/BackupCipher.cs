using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace PhqBot.Features.Backups;

/// <summary>
/// AES-256-GCM in chunks, under a key from PBKDF2-SHA256. A file is a header (mark, format, salt) and then each chunk with
/// its tag. A chunk's nonce is its number and whether it is the last, so none can be moved, dropped or added unnoticed.
/// </summary>
internal static class BackupCipher
{
    public const int ChunkBytes = 1 << 16;
    public const int TagBytes = 16;
    private const byte Format = 1;
    private const int Iterations = 600_000;
    private const int SaltBytes = 16;
    private const int KeyBytes = 32;
    private const int NonceBytes = 12;

    public static int HeaderBytes => Mark.Length + 1 + SaltBytes;

    private static ReadOnlySpan<byte> Mark => "PhqBot encrypted backup\n"u8;

    public static bool IsEncrypted(Stream file)
    {
        var start = new byte[Mark.Length];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return Mark.SequenceEqual(start);
    }

    public static async Task EncryptAsync(Stream plain, Stream output, string passphrase)
    {
        byte[] header = [.. Mark, Format, .. RandomNumberGenerator.GetBytes(SaltBytes)];
        await output.WriteAsync(header);
        using var cipher = CipherFor(header, passphrase);
        var buffer = new byte[ChunkBytes + TagBytes];
        var isLast = false;
        for (long number = 0; !isLast; number++)
        {
            var length = await plain.ReadAtLeastAsync(buffer.AsMemory(0, ChunkBytes), ChunkBytes, false);
            isLast = length < ChunkBytes;
            var chunk = buffer.AsSpan(0, length);
            cipher.Encrypt(Nonce(number, isLast), chunk, chunk, buffer.AsSpan(length, TagBytes), header);
            await output.WriteAsync(buffer.AsMemory(0, length + TagBytes));
        }
    }

    /// <exception cref="UserException">The passphrase is wrong, or a newer build wrote it.</exception>
    /// <exception cref="InvalidDataException">It was changed or cut short.</exception>
    public static async Task DecryptAsync(Stream file, Stream output, string passphrase)
    {
        var header = new byte[HeaderBytes];
        await file.ReadExactlyAsync(header);
        if (header[Mark.Length] > Format)
        {
            throw new UserException(BackupFile.FromNewerBuild);
        }

        using var cipher = CipherFor(header, passphrase);
        var buffer = new byte[ChunkBytes + TagBytes];
        var isLast = false;
        for (long number = 0; !isLast; number++)
        {
            var length = await file.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false) - TagBytes;
            if (length < 0)
            {
                throw new InvalidDataException();
            }

            isLast = length < ChunkBytes;
            try
            {
                var chunk = buffer.AsSpan(0, length);
                cipher.Decrypt(Nonce(number, isLast), chunk, buffer.AsSpan(length, TagBytes), chunk, header);
            }
            catch (AuthenticationTagMismatchException) when (number == 0)
            {
                throw new UserException(
                    "Backup:Passphrase is not the one that this backup was made with, or the file is damaged. Nothing was changed."
                );
            }
            catch (AuthenticationTagMismatchException)
            {
                throw new InvalidDataException();
            }

            await output.WriteAsync(buffer.AsMemory(0, length));
        }
    }

    // Normalized, since keyboards differ in how they write an accent.
    private static AesGcm CipherFor(byte[] header, string passphrase) =>
        new(
            Rfc2898DeriveBytes.Pbkdf2(
                passphrase.Normalize(NormalizationForm.FormC),
                header[^SaltBytes..],
                Iterations,
                HashAlgorithmName.SHA256,
                KeyBytes
            ),
            TagBytes
        );

    private static byte[] Nonce(long number, bool isLast)
    {
        var nonce = new byte[NonceBytes];
        BinaryPrimitives.WriteInt64BigEndian(nonce, number);
        nonce[^1] = isLast ? (byte)1 : (byte)0;
        return nonce;
    }
}
