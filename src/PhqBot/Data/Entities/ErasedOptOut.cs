using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using System.Text;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>All that is left of an erased conversation whose number must not be texted again.</summary>
internal sealed class ErasedOptOut
{
    [Key]
    public string PhoneHash { get; private init; } = "";

    public OptOut OptOut { get; private init; }

    public static ErasedOptOut Of(Conversation conversation) =>
        new() { PhoneHash = HashOf(conversation.Address), OptOut = conversation.State.OptOut };

    /// <summary>Hands a remembered opt-out to a number's new conversation, where START can lift it as usual.</summary>
    public static async Task RestoreAsync(ClinicDb db, Conversation conversation)
    {
        if (
            conversation.Channel == Channel.Sms
            && await db.ErasedOptOuts.FindAsync(HashOf(conversation.Address)) is { } remembered
        )
        {
            conversation.State = conversation.State with { OptOut = remembered.OptOut };
            db.ErasedOptOuts.Remove(remembered);
        }
    }

    private static string HashOf(string phone) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(phone)));
}
