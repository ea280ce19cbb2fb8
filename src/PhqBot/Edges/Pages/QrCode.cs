using QRCoder;

namespace PhqBot.Edges.Pages;

internal static class QrCode
{
    /// <summary>A picture for an <c>img</c>'s <c>src</c>.</summary>
    public static string Of(string text, int pixelsPerSquare) =>
        $"data:image/png;base64,{Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(text, QRCodeGenerator.ECCLevel.M, pixelsPerSquare))}";
}
