using PhqBot.Common;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

public class EncryptionTests
{
    private const string Passphrase = "señal heron copper kettle";
    private const int StoredChunk = BackupCipher.ChunkBytes + BackupCipher.TagBytes;

    [Fact]
    public async Task An_encrypted_backup_opens_with_its_passphrase_alone_and_a_plain_one_still_restores()
    {
        using Place from = await new Place().FillAsync(),
            to = new();
        var encrypted = await from.BackUpAsync(Passphrase);

        Assert.DoesNotContain("phqbot.db", await File.ReadAllTextAsync(encrypted));
        Assert.Contains("is encrypted. Set Backup:Passphrase", await RefusalAsync(() => to.RestoreAsync(encrypted)));
        Assert.Contains("not the one", await RefusalAsync(() => to.RestoreAsync(encrypted, passphrase: "another one")));
        Assert.Contains("at least 12", await RefusalAsync(() => from.BackUpAsync("short")));
        Assert.Empty(Directory.GetFileSystemEntries(to.Data.Folder.Path));

        await to.RestoreAsync(encrypted, passphrase: Passphrase);
        Assert.Equal(await Place.RowsAsync(from.Data), await Place.RowsAsync(to.Data));
        await to.RestoreAsync(await from.BackUpAsync(), replace: true, Passphrase);
        Assert.Equal(await Place.RowsAsync(from.Data), await Place.RowsAsync(to.Data));
        Assert.Empty(Directory.GetDirectories(from.Beside(""), ".phqbot-*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task Whole_chunks_come_back_and_a_file_that_was_cut_changed_or_added_to_is_refused()
    {
        var plain = new byte[2 * BackupCipher.ChunkBytes];
        new Random(1).NextBytes(plain);
        using MemoryStream input = new(plain),
            output = new();
        await BackupCipher.EncryptAsync(input, output, Passphrase);
        var stored = output.ToArray();
        var second = BackupCipher.HeaderBytes + StoredChunk;

        Assert.Equal(plain, await DecryptAsync(stored));
        byte[][] damaged =
        [
            stored[..second],
            [.. stored[..second], .. stored[(second + StoredChunk)..]],
            [.. stored[..second], (byte)~stored[second], .. stored[(second + 1)..]],
            [.. stored, 0],
        ];
        await Assert.AllAsync(damaged, file => Assert.ThrowsAsync<InvalidDataException>(() => DecryptAsync(file)));
    }

    private static async Task<byte[]> DecryptAsync(byte[] stored)
    {
        using MemoryStream input = new(stored),
            output = new();
        await BackupCipher.DecryptAsync(input, output, Passphrase);
        return output.ToArray();
    }

    private static async Task<string> RefusalAsync(Func<Task> work) =>
        (await Assert.ThrowsAsync<UserException>(work)).Message;
}
